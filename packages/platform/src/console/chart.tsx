import { shortDate } from '../pages/parts.js'

const HEIGHT = 100
/** The width of one day. The drawing is stretched to its box. */
const SLOT = 10

interface Props {
  label: string
  kind: 'bars' | 'line'
  days: number[]
  values: number[]
  format(value: number): string
}

/** One figure over time. Pointing at a day shows its value; a table on the page has them all. */
export function Chart({ label, kind, days, values, format }: Props) {
  const top = roundUp(Math.max(...values, 1))
  const lowest = Math.min(...values, 0)
  const bottom = lowest < 0 ? -roundUp(-lowest) : 0
  const y = (value: number) => Number((((top - value) / (top - bottom)) * HEIGHT).toFixed(2))
  const width = days.length * SLOT
  const points = values.map((value, index) => `${index * SLOT + SLOT / 2},${y(value)}`).join(' ')
  const dayAt = (index: number) => shortDate(days.at(index) ?? 0)

  return (
    <div class="chart">
      <svg
        viewBox={`0 0 ${width} ${HEIGHT}`}
        preserveAspectRatio="none"
        role="img"
        aria-label={`${label}, by day`}
      >
        {[0, HEIGHT / 2, y(0)].map((level) => (
          <line x1={0} x2={width} y1={level} y2={level} />
        ))}
        {kind === 'line' && (
          <polygon points={`${SLOT / 2},${y(0)} ${points} ${width - SLOT / 2},${y(0)}`} />
        )}
        {kind === 'line' && <polyline points={points} />}
        {values.map((value, index) => (
          <>
            {kind === 'bars' && value !== 0 && (
              <rect
                class="bar"
                x={index * SLOT + 1.5}
                width={SLOT - 3}
                y={Math.min(y(value), y(0))}
                height={Math.abs(y(value) - y(0)).toFixed(2)}
              />
            )}
            <rect class="slot" x={index * SLOT} width={SLOT} y={0} height={HEIGHT}>
              <title>{`${dayAt(index)}: ${format(value)}`}</title>
            </rect>
          </>
        ))}
      </svg>
      <div class="scale" aria-hidden="true">
        <span>{format(top)}</span>
        <span>{format(bottom)}</span>
      </div>
      <div aria-hidden="true">
        <span>{dayAt(0)}</span>
        <span>{dayAt(-1)}</span>
      </div>
    </div>
  )
}

/** The next round number. */
function roundUp(value: number): number {
  const magnitude = 10 ** Math.floor(Math.log10(value))
  return Math.ceil(value / magnitude) * magnitude
}
