// `fieldwright/internal` is for the code that `fieldwright/plugin` writes. It declares nothing,
// since it is not for direct use.
export {};
