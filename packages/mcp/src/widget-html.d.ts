/** The whole widget. `widget/build.mjs` writes this module straight into `dist`. */
export declare const WIDGET_HTML: string
