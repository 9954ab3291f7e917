/** The texts of an exported SVG, still escaped. */
export const textsOf = (svg) =>
  Array.from(svg.matchAll(/<text [^>]*>(.*)<\/text>/g), ([, text]) =>
    text.replace(/<\/?tspan[^>]*>/g, ''),
  );
