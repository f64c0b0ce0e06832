/** What the console and the portal add to the base styles. */
export const SHELL_STYLES = `
.shell { display: grid; grid-template-columns: 14.5rem minmax(0, 1fr); min-height: 100vh; font-size: .875rem; }
.shell > header { position: sticky; top: 0; display: flex; flex-direction: column; gap: .75rem; height: 100vh; padding: 1.5rem .75rem 1rem; border-right: 1px solid var(--line); background: var(--card); overflow-y: auto; }
.shell > header > :is(.brand, .account) { padding: 0 .75rem; }
.shell > header > .badge { align-self: start; margin-left: .625rem; }
.brand strong { font-size: 1rem; }
.skip { position: absolute; top: -4rem; padding: .5rem; background: var(--card); }
.skip:focus { top: .25rem; }
nav { display: grid; gap: 2px; }
nav a { padding: .4375rem .75rem; border-radius: 6px; color: var(--text); font-weight: 500; text-decoration: none; white-space: nowrap; outline-offset: -2px; }
nav a:hover { background: var(--page); }
nav a[aria-current] { background: var(--tint); color: var(--accent); font-weight: 600; }
.group { display: grid; align-content: start; }
.group + .group { margin-top: .75rem; }
.group > span { padding: .25rem .75rem; color: var(--muted); font-size: .6875rem; font-weight: 600; letter-spacing: .05em; text-transform: uppercase; white-space: nowrap; }
.group a { padding-block: .3125rem; }
.account { margin-top: auto; color: var(--muted); }
.shell main { display: grid; grid-template-columns: minmax(0, 1fr); align-content: start; gap: 1rem; width: 100%; max-width: 76rem; margin: 0 auto; padding: 2rem clamp(1rem, 3vw, 2.5rem) 4rem; }
.shell main > :is(p, .facts) { margin: 0; }
.shell small { font-size: .8125rem; }
.shell h1 { margin: 0; }
h2 { margin: 0; font-size: 1rem; }
code, pre { font: .9em/1.5 ui-monospace, SFMono-Regular, Menlo, monospace; }
pre { margin: 0 0 1rem; padding: .75rem; border-radius: 6px; background: var(--page); white-space: pre-wrap; }
pre.secret, .copy { user-select: all; }
pre.secret { font-size: 1em; }
pre.key { font-size: clamp(1rem, 4.4vw, 1.375rem); font-weight: 600; }
textarea { resize: vertical; }

.heading, .panel > header, .row { display: flex; flex-wrap: wrap; align-items: center; gap: .5rem .75rem; }
.heading, .panel > header { justify-content: space-between; }
.heading { margin-bottom: .25rem; }
.heading .badge { box-shadow: inset 0 0 0 1px var(--line); }
.panel, .stat { min-width: 0; padding: 1rem 1.25rem; border: 1px solid var(--line); border-radius: 10px; background: var(--card); }
.panel > header { margin-bottom: .75rem; }
.panel > :last-child, details > :last-child { margin-bottom: 0; }
.panel > .facts { border-top: 0; }
.panel > .facts:last-child > :last-child { padding-bottom: 0; border-bottom: 0; }
.panel > .facts + details { margin-top: -1.5rem; border-top: 0; }
.facts.stacked div { display: block; }
.facts.stacked dd { font-weight: 400; text-align: left; }
.columns, .stats { display: grid; gap: 1rem; margin: 0; }
.columns { grid-template-columns: repeat(auto-fit, minmax(min(24rem, 100%), 1fr)); }
.stats { grid-template-columns: repeat(auto-fit, minmax(9rem, 1fr)); }
.stat dt, .figure h2 { color: var(--muted); font-size: .875rem; font-weight: 500; }
.stat dd { margin: 0; }
.big { font-size: 1.5rem; font-weight: 600; letter-spacing: -.02em; font-variant-numeric: tabular-nums; }
.empty { padding: 1.5rem 1rem; color: var(--muted); text-align: center; }
.empty strong { display: block; margin-bottom: .25rem; color: var(--text); }
.done { padding: .75rem 1rem; border-radius: 8px; background: var(--good-tint); color: var(--good); }
.hidden { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }

.scroll { position: relative; margin: 0 -1.25rem; overflow-x: auto; outline-offset: -2px; }
table { width: 100%; border-collapse: collapse; overflow-wrap: normal; }
th, td { padding: .5rem .625rem; border-top: 1px solid var(--line); text-align: left; vertical-align: top; }
th { border-top: 0; color: var(--muted); font-size: .75rem; font-weight: 600; white-space: nowrap; }
tr > :first-child { padding-left: 1.25rem; }
tr > :last-child { padding-right: 1.25rem; }
td { white-space: nowrap; }
td.prose { min-width: 9rem; white-space: normal; overflow-wrap: anywhere; }
td a { font-weight: 500; text-decoration: none; }
td a:hover { text-decoration: underline; }
tfoot :is(th, td) { border-top: 1px solid var(--muted); color: var(--text); font-size: inherit; font-weight: 600; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
.pager { display: flex; justify-content: space-between; gap: 1rem; margin-top: .75rem; color: var(--muted); }
.gain { color: var(--good); }
.loss { color: var(--bad); }
meter { width: 100%; min-width: 4rem; height: .375rem; appearance: none; border-radius: 1rem; background: var(--line); vertical-align: middle; }
meter::-webkit-meter-bar { height: .375rem; border: 0; background: var(--line); }
meter::-webkit-meter-optimum-value { background: var(--accent); }
meter::-moz-meter-bar { background: var(--accent); }

.shell :is(button, .button) { display: inline-block; padding: .4375rem .875rem; border: 1px solid transparent; border-radius: 6px; white-space: nowrap; }
.shell :is(.plain, .danger) { border-color: var(--line); background: var(--card); color: var(--text); font-weight: 500; }
.shell .danger { color: var(--bad); }
.shell button.quiet { padding: .25rem 0; }
.shell td :is(button, .button) { margin: -.125rem 0; padding: .125rem .625rem; }
.shell .field { align-content: start; margin: 0; }
.shell .field :is(input, select, textarea) { min-height: 2.3125rem; padding: .4375rem .625rem; border-radius: 6px; font-size: .875rem; }
.shell .choice { padding: .5rem .75rem; font-weight: 500; }
.fields { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(13rem, 100%), 1fr)); gap: .75rem; margin-bottom: 1rem; }
.fields .wide { grid-column: 1 / -1; }
.fields.roomy { grid-template-columns: repeat(auto-fill, minmax(min(17rem, 100%), 1fr)); }
form:has([value="per-request"]:checked) .if-reported { display: none; }
.row .field { flex: 1 1 12rem; }
form.row { align-items: end; }
.tabs { display: flex; flex-wrap: wrap; padding: 2px; border: 1px solid var(--line); border-radius: 8px; background: var(--card); }
.tabs a { padding: .25rem .625rem; }
.spaced { margin-top: 1rem; }
details.panel { margin: 0; }
.panel > header:last-child { margin-bottom: 0; }
.panel h3 { margin: 1.25rem 0 .5rem; font-size: .875rem; }
.panel > header + details { margin-top: 0; }
.panel ol { margin: 0; padding-left: 1.25rem; }
td .confirm { max-width: 14rem; margin-left: auto; white-space: normal; }
td .confirm p, td details[open] summary { margin-bottom: .5rem; }
td summary { white-space: nowrap; }
td details { margin: 0; padding: 0; border: 0; }

.desk, .stack { display: grid; grid-template-columns: minmax(0, 1fr); align-content: start; gap: 1rem; }
@media (min-width: 68rem) { .desk { grid-template-columns: minmax(0, 1fr) 21rem; } }
.panel .exchange { display: grid; grid-template-columns: minmax(0, 1fr); gap: .75rem; padding: 0; list-style: none; }
.exchange li { padding: .75rem 1rem; border-radius: 8px; background: var(--page); }
.exchange li.ours { background: var(--tint); }
.exchange .row { justify-content: space-between; row-gap: 0; margin-bottom: .25rem; }
.exchange .prose { margin: 0; }
.exchange .prose + small { margin-top: .5rem; }
.files { margin: 0; padding: 0; list-style: none; }
.files li + li { margin-top: .5rem; }

.chart { display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: .375rem .5rem; margin-top: 1rem; color: var(--muted); font-size: .75rem; }
.chart svg { width: 100%; height: 8rem; overflow: visible; }
.chart > div { display: flex; justify-content: space-between; white-space: nowrap; }
.chart .scale { flex-direction: column; margin: -.5rem 0; }
.chart :is(line, polyline) { fill: none; stroke: var(--line); vector-effect: non-scaling-stroke; }
.chart polyline { stroke: var(--accent); stroke-width: 2; stroke-linejoin: round; }
.chart polygon { fill: var(--tint); }
.chart .bar { fill: var(--accent); }
.chart .slot { fill: var(--text); opacity: 0; }
.chart .slot:hover { opacity: .08; }

@media (max-width: 48rem) {
  .shell { display: block; }
  .shell > header { position: relative; flex-flow: row wrap; align-items: center; height: auto; padding: .75rem .25rem .5rem; border-right: 0; border-bottom: 1px solid var(--line); }
  .shell > header > .badge { order: 2; margin: 0 .75rem .25rem; }
  .shell > header nav a { padding: .375rem .625rem; font-weight: 500; }
  .shell h1, .big { font-size: 1.25rem; }
  .stat:last-child:nth-child(odd) { grid-column: 1 / -1; }
  .shell > header nav { display: flex; flex-wrap: wrap; order: 1; width: 100%; }
  .shell > header nav:has(.group) { gap: .25rem 0; padding: 0 .25rem; }
  .shell > header .group { flex: auto; margin: 0; }
  .shell > header .group > * { padding: .25rem clamp(.25rem, 2vw, .5rem); }
  .shell > header .group a { font-size: .8125rem; }
  .tabs a { padding-inline: .5rem; }
  .account { margin: 0 0 0 auto; }
  .account small { display: none; }
  .shell main { padding-top: 1.25rem; }
  /* A smaller size makes a phone zoom in. */
  .shell .field :is(input, select, textarea) { font-size: 1rem; }
}
@media print {
  .shell { display: block; }
  .shell > header > :not(.badge), .shell form, .shell .unprinted, .shell .button, .done { display: none; }
  .shell > header { position: static; height: auto; padding: 0; border: 0; background: none; }
  .shell > header > .badge { margin: 0 0 1rem; }
  .shell main { padding: 0; }
  .desk { display: block; }
  .panel { padding: 0; border: 0; }
  .scroll { margin: 0; }
  tr > :first-child { padding-left: 0; }
  tr > :last-child { padding-right: 0; }
  body { background: none; }
}
`
