const ORDER = 16;

/** The Legendre polynomial of degree `ORDER`, by Bonnet's recurrence. */
function legendre(x: number): [value: number, slope: number] {
  let [previous, value] = [1, x];
  for (let degree = 2; degree <= ORDER; degree++) {
    [previous, value] = [value, ((2 * degree - 1) * x * value - (degree - 1) * previous) / degree];
  }
  return [value, (ORDER * (previous - x * value)) / ((1 - x) * (1 + x))];
}

/** The polynomial's roots, by Newton's method, with their weights. */
const NODES = Array.from({ length: ORDER }, (_, index) => {
  let root = Math.cos((Math.PI * (index + 0.75)) / (ORDER + 0.5));
  for (let round = 0; round < 6; round++) {
    const [value, slope] = legendre(root);
    root -= value / slope;
  }
  return { root, weight: 1 / ((1 - root) * (1 + root) * legendre(root)[1] ** 2) };
});

/** Gauss–Legendre quadrature: exact to rounding if a polynomial of degree 31 fits the curve. */
export function integrate(curve: (x: number) => number, from: number, width: number): number {
  let sum = 0;
  for (const { root, weight } of NODES) sum += weight * curve(from + (width * (1 + root)) / 2);
  return sum * width;
}
