// Text as gzip in base64url. Its checksum shows when a link has been cut off.

/** Characters. A short link must not be able to fill the memory. */
const longest = 5_000_000

/** Bytes. A stream that fails drops what it has not handed on, so a cut link loses at most this much more. */
const piece = 256

export async function compress(text: string): Promise<string> {
  const packed = new Blob([text]).stream().pipeThrough(new CompressionStream('gzip'))
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer())
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
}

function bytesOf(base64url: string): Uint8Array<ArrayBuffer> {
  const valid = /^[\w-]*/.exec(base64url)?.[0] ?? ''
  // One character over is less than a byte.
  const whole = valid.length % 4 === 1 ? valid.slice(0, -1) : valid
  return Uint8Array.from(atob(whole.replaceAll('-', '+').replaceAll('_', '/')), (byte) => byte.charCodeAt(0))
}

/** As much of the text as can be read. */
export async function decompress(base64url: string): Promise<{text: string; isWhole: boolean}> {
  const bytes = bytesOf(base64url)
  let offset = 0
  const pieces = new ReadableStream<BufferSource>({
    pull(controller) {
      if (offset < bytes.length) controller.enqueue(bytes.slice(offset, offset + piece))
      else controller.close()
      offset += piece
    }
  })
  const reader = pieces.pipeThrough(new DecompressionStream('gzip')).getReader()
  const decoder = new TextDecoder()
  let text = ''
  try {
    while (text.length <= longest) {
      const {done, value} = await reader.read()
      if (done) return {text, isWhole: true}
      text += decoder.decode(value, {stream: true})
    }
    await reader.cancel()
  } catch {
    // What came before the damage is still worth showing.
  }
  return {text, isWhole: false}
}
