declare module "d3-node" {
  import type * as d3 from "d3";

  export class D3Node {
    readonly d3: typeof d3;
    createSVG(): d3.Selection<d3.BaseType, unknown, null, undefined>;
    svgString(): string;
  }
}
