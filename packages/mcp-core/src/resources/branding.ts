import type { Icon } from '../tools/descriptor.js'
import { webOrigin } from './csp.js'

/** How the merchant appears. Each image is an http(s) or a `data:image/` URL. */
export interface Branding {
  brandName?: string | undefined
  /** A square mark. */
  iconUrl?: string | undefined
  /** A wide one, which the widget shows in place of the icon and the name. */
  logoUrl?: string | undefined
}

export function brandIcons({ iconUrl, logoUrl }: Branding = {}): Icon[] | undefined {
  const src = iconUrl ?? logoUrl
  return src ? [{ src }] : undefined
}

/** Where the widget loads the images from. Every host allows `data:` images. */
export function brandOrigins(branding: Branding = {}): string[] {
  return (['iconUrl', 'logoUrl'] as const).flatMap((key) => {
    const url = branding[key]
    return !url || url.startsWith('data:image/') ? [] : [webOrigin(`branding.${key}`, url)]
  })
}
