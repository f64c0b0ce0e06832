/** The colours, the controls, and the page that is one card. */
export const BASE_STYLES = `
:root {
  color-scheme: light dark;
  --page: #f5f6f8;
  --card: #ffffff;
  --text: #171b24;
  --muted: #586072;
  --line: #d9dde5;
  --accent: #3b4fd8;
  --on-accent: #ffffff;
  --tint: #f0f2fe;
  --good: #14733f;
  --good-tint: #e3f6ea;
  --bad: #a61b1b;
  --bad-tint: #fdf0f0;
  --note: #6f4a00;
  --note-tint: #fff1cf;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    --page: #0f1218;
    --card: #191d26;
    --text: #eceff5;
    --muted: #a2aabb;
    --line: #333a49;
    --accent: #97a5ff;
    --on-accent: #0f1218;
    --tint: #212741;
    --good: #63d396;
    --good-tint: #15301f;
    --bad: #ffa3a3;
    --bad-tint: #351c1f;
    --note: #ffd67d;
    --note-tint: #372c10;
  }
}
@media print { :root { color-scheme: light; } }
* { box-sizing: border-box; }
body {
  margin: 0;
  background: var(--page);
  color: var(--text);
  font: 1rem/1.5 system-ui, sans-serif;
  overflow-wrap: anywhere;
}
.single { max-width: 31rem; margin: 0 auto; padding: clamp(1rem, 7vh, 4rem) 1rem 2rem; }
.single header, footer { display: flex; flex-wrap: wrap; align-items: center; gap: .5rem 1rem; }
.single header { justify-content: space-between; margin-bottom: 1rem; }
footer { justify-content: center; margin-top: 1rem; font-size: .875rem; }
.single main { padding: clamp(1rem, 5vw, 2rem); border: 1px solid var(--line); border-radius: 12px; background: var(--card); }
main > :last-child { margin-bottom: 0; }
h1 { margin: 0 0 1rem; font-size: 1.5rem; line-height: 1.25; letter-spacing: -.01em; }
p { margin: 0 0 1rem; color: var(--muted); }
a, summary { color: var(--accent); }
small { display: block; color: var(--muted); font-size: .875rem; font-weight: 400; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }

.badge { display: inline-block; padding: .0625rem .5rem; border-radius: 5px; background: var(--page); color: var(--muted); font-size: .75rem; font-weight: 600; letter-spacing: 0; vertical-align: middle; white-space: nowrap; }
.badge.good { background: var(--good-tint); color: var(--good); }
.badge.info { background: var(--tint); color: var(--accent); }
.badge.warn { background: var(--note-tint); color: var(--note); }
.badge.bad { background: var(--bad-tint); color: var(--bad); }
.problem, .note { padding: .75rem 1rem; border-radius: 8px; font-size: .9375rem; }
.problem { background: var(--bad-tint); color: var(--bad); }
.note { background: var(--note-tint); color: var(--note); }
p strong, .lead { color: var(--text); }
.lead { margin-bottom: .25rem; font-weight: 600; }
ul { margin: 0 0 1rem; padding-left: 1.25rem; }
.prose { color: var(--text); white-space: pre-wrap; }
.actions + .terms { margin: 1rem 0 0; }
.terms { font-size: .8125rem; }
.request-id { display: block; }
.request-id span { display: inline-block; user-select: all; }
.tick { margin: 0; color: var(--good); font-size: 2rem; }
.back { display: block; margin-top: 1.25rem; font-size: .875rem; }

.facts { margin: 0 0 1.5rem; border-top: 1px solid var(--line); }
.facts div { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 0 1.5rem; padding: .625rem 0; border-bottom: 1px solid var(--line); }
.facts .notes { flex-basis: 100%; }
.facts .scope { margin-top: .25rem; text-align: left; white-space: pre-wrap; }
.facts dt { color: var(--muted); }
.facts dd { margin: 0; font-weight: 600; text-align: right; font-variant-numeric: tabular-nums; }

fieldset { display: grid; gap: .5rem; min-width: 0; margin: 0 0 1rem; padding: 0; border: 0; }
legend { margin-bottom: .5rem; padding: 0; font-weight: 600; }
.amounts { display: grid; grid-template-columns: 1fr 1fr; gap: .5rem; }
.choice { display: flex; align-items: baseline; gap: .625rem; padding: .75rem; border: 1px solid var(--line); border-radius: 8px; font-weight: 600; cursor: pointer; }
.choice:has(:checked) { border-color: var(--accent); background: var(--tint); }
.consent { margin-bottom: 1rem; font-weight: 400; }
.choice input { flex: none; margin: 0; accent-color: var(--accent); }
.field { display: grid; gap: .25rem; margin-top: .25rem; color: var(--muted); font-size: .875rem; }
.field :is(input, select, textarea) { width: 100%; padding: .625rem .75rem; border: 1px solid var(--line); border-radius: 8px; background: var(--card); color: var(--text); font: inherit; font-size: 1rem; }
.field.spaced { margin-bottom: 1rem; }
.field input.digits { font-size: 1.375rem; font-variant-numeric: tabular-nums; letter-spacing: .2em; }
/* A typed amount beats the presets, so they must not go on looking chosen. */
fieldset:has(.field input:not(:placeholder-shown)) .amounts { opacity: .45; }

form:has(.nothing-due:checked) .if-due { display: none; }
.actions { display: grid; gap: .25rem; }
button, .button { display: block; padding: .75rem 1rem; border: 0; border-radius: 8px; background: var(--accent); color: var(--on-accent); font: inherit; font-weight: 600; text-align: center; text-decoration: none; cursor: pointer; }
:is(button, .button).plain { border: 1px solid var(--line); background: var(--card); color: var(--text); font-weight: 500; }
button.quiet { padding: .5rem; background: none; color: var(--muted); font-size: .875rem; font-weight: 400; text-decoration: underline; }
details { margin-top: 1rem; padding-top: 1rem; border-top: 1px solid var(--line); }
details[open] summary { margin-bottom: 1rem; }
summary { cursor: pointer; }
`
