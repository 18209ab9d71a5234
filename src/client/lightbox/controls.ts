const icons = {close: 'M4 4l12 12M16 4L4 16', previous: 'M13 3l-7 7 7 7', next: 'M7 3l7 7-7 7'}
const svg = 'http://www.w3.org/2000/svg'

export function button(name: keyof typeof icons, label: string, onclick: () => void): HTMLButtonElement {
  const element = Object.assign(document.createElement('button'), {name, title: label, ariaLabel: label, onclick})
  const icon = element.appendChild(document.createElementNS(svg, 'svg'))
  icon.setAttribute('viewBox', '0 0 20 20')
  icon.ariaHidden = 'true'
  icon.appendChild(document.createElementNS(svg, 'path')).setAttribute('d', icons[name])
  return element
}
