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

overrides:
  # Dependencies of Fastify and of the MCP conformance suite, whose later releases need Node 22.
  light-my-request: 6.6.0
  "@octokit/request": 10.0.3
  # Only fastmcp's public tunnel uses it, and it needs Node 22.
  "mcp-proxy>pipenet": "-"
