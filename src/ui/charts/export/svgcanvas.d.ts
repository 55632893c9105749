declare module 'svgcanvas' {
  /** A canvas context that records what is painted on it as SVG. */
  export const Context: new (size: {
    width: number;
    height: number;
  }) => CanvasRenderingContext2D & { getSvg(): SVGSVGElement };
}
