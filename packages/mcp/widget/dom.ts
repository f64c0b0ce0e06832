export type Child = Node | string | false | undefined
type Attributes = Record<string, string | boolean | undefined>

/** Makes an element. A string among its children is always text, never markup. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag)
  for (const [name, value] of Object.entries(attributes)) {
    if (value === true) element.setAttribute(name, '')
    else if (typeof value === 'string') element.setAttribute(name, value)
  }
  fill(element, ...children)
  return element
}

export function fill(parent: Element, ...children: Child[]): void {
  parent.replaceChildren(...children.filter((child): child is Node | string => Boolean(child)))
}

/** Never a submit button: a host's sandbox need not allow forms. */
export function button(
  kind: 'primary' | 'secondary' | 'quiet' | 'tab',
  label: string,
  onClick: () => unknown,
): HTMLButtonElement {
  const element = h('button', { type: 'button', class: kind }, label)
  element.addEventListener('click', ({ detail: clicks }) => {
    // The second half of a double click would answer the question that the first half raised.
    if (clicks < 2) onClick()
  })
  return element
}
