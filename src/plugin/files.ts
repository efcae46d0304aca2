// Which files the plugin reads.

export const SCRIPT = /\.[cm]?[jt]sx?$/;

/** These hold a script among other things, which their own compiler turns into a module. */
export const COMPONENT = /\.(vue|svelte|astro)$/;

export const fileOf = (id: string): string => id.replace(/\?.*$/, '');

/** A dependency may use another version, whose `fieldwright/internal` would not fit. */
export const isDependency = (file: string): boolean => /[\\/]node_modules[\\/]/.test(file);

export const MENTIONS_PACKAGE = /['"]fieldwright['"]/;
