const COLUMNS = ["size", "label", "up", "down", "seam"] as const;

/**
 * Nodes that move along characteristics, largest first, so that a birth appends one. The individuals of the cell
 * between two nodes are shared between them, as in the trapezoid rule.
 */
export class Cohorts {
  count = 0;
  /** Past the largest size for a node that has left. */
  size = new Float64Array(0);
  /** The step of birth. Initial nodes count down from 0 at the birth size, by one a cell. */
  label = new Float64Array(0);
  /** The node's share of the cell on its larger side. */
  up = new Float64Array(0);
  /** And of the cell on its smaller side. */
  down = new Float64Array(0);
  /** 1 where the density jumps, and so has no value. */
  seam = new Float64Array(0);

  /** The individuals between the nodes j and j + 1. */
  between(j: number): number {
    return this.down[j] + this.up[j + 1];
  }

  /** Puts an empty node at the index j. */
  insert(j: number, size: number, label: number): void {
    if (this.count === this.size.length) this.#grow();
    if (j < this.count) for (const name of COLUMNS) this[name].copyWithin(j + 1, j, this.count);
    this.count++;
    this.size[j] = size;
    this.label[j] = label;
    this.up[j] = this.down[j] = this.seam[j] = 0;
  }

  /** Hands the individuals of node j to its neighbours, `share` of them to the larger, and discards it. */
  dissolve(j: number, share: number): void {
    const number = this.up[j] + this.down[j];
    this.down[j - 1] += share * number;
    this.up[j + 1] += number - share * number;
    this.discard(j);
  }

  /** The node keeps its index until `compact`. */
  discard(j: number): void {
    this.label[j] = NaN;
  }

  compact(): void {
    const { size, label, up, down, seam } = this;
    let kept = 0;
    for (let j = 0; j < this.count; j++) {
      if (Number.isNaN(label[j])) continue;
      size[kept] = size[j];
      label[kept] = label[j];
      up[kept] = up[j];
      down[kept] = down[j];
      seam[kept++] = seam[j];
    }
    this.count = kept;
  }

  /** Lets node j pass the node before it. */
  overtake(j: number): void {
    for (const column of [this.size, this.label, this.up, this.down]) {
      const passed = column[j - 1];
      column[j - 1] = column[j];
      column[j] = passed;
    }
    this.seam[j - 1] = this.seam[j] = 1;
  }

  copy(): Cohorts {
    const copy = new Cohorts();
    copy.count = this.count;
    for (const name of COLUMNS) copy[name] = this[name].slice();
    return copy;
  }

  #grow(): void {
    for (const name of COLUMNS) {
      const wider = new Float64Array(Math.max(256, 2 * this.count));
      wider.set(this[name]);
      this[name] = wider;
    }
  }
}
