const video = /\.(?:mp4|m4v|webm|ogv|mov)$/i
const audio = /\.(?:mp3|m4a|aac|wav|flac|ogg|oga|opus|weba)$/i

/** The element that plays the file at `url`, going by its extension. */
export function mediaTypeOf(url: string): 'video' | 'audio' | undefined {
  // A host is no file, though `.mov` is a top-level domain.
  const [path = ''] = url.replace(/^(?:https?:)?\/\/[^/?#]*/i, '').split(/[?#]/, 1)
  if (video.test(path)) return 'video'
  return audio.test(path) ? 'audio' : undefined
}
