// Bundles the widget into one HTML file, and a module of the same string for runtimes with no files.
import { readFileSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))

/** zod's translated messages are large, and the widget shows none of them. */
const withoutZodLocales = {
  name: 'without-zod-locales',
  setup(bundler) {
    bundler.onLoad({ filter: /zod[\\/]v4[\\/]locales[\\/]index\.js$/ }, () => ({
      contents: "export { default as en } from './en.js'",
    }))
  },
}

async function bundle(entry) {
  const { outputFiles } = await build({
    entryPoints: [here(entry)],
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
    plugins: [withoutZodLocales],
  })
  return outputFiles[0].text
}

const [styles, script] = await Promise.all([bundle('styles.css'), bundle('main.ts')])
// Functions, because a replacement string gives `$` a meaning.
const html = readFileSync(here('index.html'), 'utf8')
  .replace('<!-- styles -->', () => `<style>${styles}</style>`)
  .replace('<!-- script -->', () => `<script type="module">${script}</script>`)

writeFileSync(here('../dist/widget.html'), html)
writeFileSync(
  here('../dist/widget-html.js'),
  `export const WIDGET_HTML = ${JSON.stringify(html)}\n`,
)
