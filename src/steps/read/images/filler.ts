// The alt text that an editor fills in when a picture is pasted.
import {decodeFragment} from '../../../core/page/ids.js'

const formats = 'png|jpe?g|gif|svg|webp|avif|bmp|tiff?|heic'
const extension = new RegExp(`\\.(?:${formats})$`, 'i')

/** Jupyter writes the format. In capitals it is likelier to be what a picture shows. */
const format = new RegExp(`^(?:${formats})$`)
const placeholder =
  /^(?:image|alt[ _-]?text|image[ _-]alt(?: text)?|(?:enter )?image description(?: here)?|(?:在这里插入)?图片描述|图片|(?:optional |image )title|(?:logo )?title text(?: \d)?)$/i
/** A camera's or an editor's name for a file. */
const numbered = /^(?:(?:img|dscn?|pxl)[_-]?\d{4,}[\d_-]*|(?:pasted )?image[ _-]?\d{8,}[\d _-]*)$/i

const screenshot = [
  'screen ?(?:shot|capture|recording)',
  'clean ?shot',
  'snipaste',
  'whatsapp image',
  'bildschirmfoto',
  'capture d.[ée]cran',
  'captura de (?:pantalla|tela)',
  'schermata',
  'scherm.?afbeelding',
  'skärmavbild',
  'zrzut ekranu',
  'снимок экрана',
  '截屏',
  '截圖',
  '屏幕截图',
  '屏幕快照',
  'スクリーンショット',
  '스크린샷'
]
const between = 'from|at|um|à|a las?|às|alle|om|kl|o|в|vom|du|[ap]\\.? ?m|上午|下午|午前|午後|오전|오후|2x'
const timeStamp = new RegExp(
  `^(?:${screenshot.join('|')})(?=\\D{0,8}(?:19|20)\\d\\d\\D?\\d\\d\\D?\\d\\d)(?:[\\d\\s.:_()@-]|${between})+$`,
  'i'
)

const longest = 200

/** Whether an image's alt or title says nothing that an author would print under it. */
export function isFiller(text: string, url: string): boolean {
  if (text.length > longest) return false
  const name = text.normalize().replace(extension, '')
  // "The layout of logo.png" is a caption, so a name with spaces must be this file's own.
  const isFile = extension.test(text) && (!/\s/.test(text) || decodeFragment(url).includes(text))
  return isFile || format.test(text) || placeholder.test(text) || numbered.test(name) || timeStamp.test(name)
}
