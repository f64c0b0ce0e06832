packages:
  - packages/*
  - examples/*
  - tests
  - bench
  - soak

engineStrict: true
updateNotifier: false
lockfileIncludeTarballUrl: false

ignoredBuiltDependencies:
  - sharp

onlyBuiltDependencies:
  - better-sqlite3
  - bun
  - deno
  - esbuild
  - workerd

# Puts the `solvapay` command on the whole workspace's PATH. It is not in package.json, because npm
# reads that when it installs this repository, and does not know `workspace:`.
packageExtensions:
  solvapay:
    dependencies:
      "@solvapay/cli": workspace:*

overrides:
  # Dependencies of Fastify and of the MCP conformance suite, whose later releases need Node 22.
  light-my-request: 6.6.0
  "@octokit/request": 10.0.3
  # Only fastmcp's public tunnel uses it, and it needs Node 22.
  "mcp-proxy>pipenet": "-"
