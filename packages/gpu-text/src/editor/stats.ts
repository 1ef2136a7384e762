/** What one GPU layer has cost. */
export interface GpuLayerStats {
  /** Frames drawn so far. It stands still while the editor is idle. */
  frames: number;
  /** Main-thread milliseconds that the layer's own code took for the last of them. */
  frameMs: number;
  /** Bytes sent to textures for the last of them. */
  frameBytes: number;
  /** Bytes sent to textures so far. */
  uploadedBytes: number;
  /** Bytes held in textures now, apart from the glyph atlas. */
  textureBytes: number;
  /** Bytes held in the glyph atlas now. */
  atlasBytes: number;
}

/** The figures of a layer that has done nothing yet. */
export function emptyStats(): GpuLayerStats {
  return { frames: 0, frameMs: 0, frameBytes: 0, uploadedBytes: 0, textureBytes: 0, atlasBytes: 0 };
}
