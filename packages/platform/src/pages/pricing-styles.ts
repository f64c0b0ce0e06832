/** What the pricing page, and the page that shows a key, add to the base styles. */
export const PRICING_STYLES = `
.single.roomy { max-width: 40rem; }
.single.roomy pre:not(.key) { font-size: .8125rem; }
.single.wide { max-width: 72rem; padding-top: 1.5rem; }
.single.wide main { padding: clamp(1rem, 6vh, 3.5rem) 0 1rem; border: 0; background: none; }
.pitch { max-width: 38rem; margin: 0 auto clamp(1.5rem, 5vh, 3rem); text-align: center; }
.pitch h1 { margin-bottom: .5rem; font-size: clamp(1.75rem, 5vw, 2.5rem); letter-spacing: -.025em; }
.plans { display: flex; flex-wrap: wrap; justify-content: center; gap: 1rem; margin-bottom: 2rem; }
.plan { display: flex; flex: 1 1 15rem; flex-direction: column; min-width: 0; max-width: 21rem; padding: 1.5rem; border: 1px solid var(--line); border-radius: 12px; background: var(--card); font-size: .9375rem; }
.plan.held { border-color: var(--accent); box-shadow: 0 0 0 1px var(--accent); }
.plan h2 { font-size: 1.125rem; }
.plan .row { justify-content: space-between; }
.price { margin: .75rem 0; }
.price strong { font-size: 2rem; letter-spacing: -.03em; font-variant-numeric: tabular-nums; }
.plan ul { flex: 1; margin-bottom: 1.5rem; padding: 1rem 0 0; border-top: 1px solid var(--line); list-style: none; }
.plan li { position: relative; padding: .1875rem 0 .1875rem 1.5rem; }
.plan li::before { content: ''; position: absolute; top: .5rem; left: .25rem; width: .3125rem; height: .625rem; border: solid var(--good); border-width: 0 2px 2px 0; rotate: 45deg; }
.plan :is(button, .button) { width: 100%; }
.afterword { font-size: .875rem; text-align: center; }
@media (max-width: 34rem) { .plan { max-width: none; } }
`
