// What the tables and the chart call the candidates that several workloads share.
export const HAND = 'hand-written';
export const BUILT = 'fieldwright, built';
export const NO_JIT = 'fieldwright, jit: false';
export const ONE_SHOT = 'fieldwright, one-shot chain';
export const USE_TRANSFORM = 'fieldwright, useTransform';
export const VUE_API = '@vue-api/core';
