import { resolve } from 'node:path'
import { Command } from 'commander'
import { createProject } from '../init/project.js'

export function initCommand(): Command {
  return new Command('init')
    .description('Write a catalog and a working paid MCP server. It never overwrites a file.')
    .argument('[folder]', 'where to write them; it is made if it is missing', '.')
    .action(init)
}

function init(folder: string): void {
  const path = resolve(folder)
  const files = createProject(path)
  console.log(`Wrote ${files.join(', ')} in ${path}.`)
  console.log('There is nothing to install. In that folder, run: npm start')
}
