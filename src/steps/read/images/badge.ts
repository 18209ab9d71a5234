const services = [
  String.raw`(?:[\w-]+\.)*(?:shields\.io|badgen\.net|forthebadge\.com|nodei\.co|badge\.fury\.io|badges\.gitter\.im)/`,
  String.raw`(?:[\w-]+\.)*(?:travis-ci\.(?:org|com)|circleci\.com)/[^?#]*\.(?:svg|png)(?:$|[?#])`,
  String.raw`api\.netlify\.com/api/v1/badges/`,
  String.raw`ci\.appveyor\.com/api/projects/status/`,
  String.raw`[^/]+/[^?#]*(?:_apis/build/status/|project_badges/|badge_logo\.svg)`,
  // A photograph in a folder of this name is none.
  String.raw`[^/]+/(?:[^?#]*/)?badges?(?:$|[?#]|/(?![^?#]*\.(?:png|jpe?g|gif|webp|avif)(?:$|[?#])))`
]

const badge = new RegExp(`^(?:https?:)?//(?:${services.join('|')})|^[^?#]*badge\\.svg(?:$|[?#])`, 'i')

/** Whether a URL is that of a status badge, whose alt text names a status and is no caption. */
export const isBadge = (url: string): boolean => badge.test(url.slice(0, 2000))
