import { expect, test } from "vitest";
import { formulasAsText, formulasForFeed, frameFormulas } from "./formulas.ts";
import { plainText } from "./plain-text.ts";

const SYMBOL = '<math data-tex="\\pi"><mi>π</mi></math>';
const POWER = "<msup><mi>x</mi><mn>2</mn></msup>";
const DISPLAYED = `<math data-tex="x^2&lt;" display="block">${POWER}</math>`;
const XMLNS = 'xmlns="http://www.w3.org/1998/Math/MathML"';

test("plain text has a formula's symbols, or its TeX if they would misstate it", () => {
  expect(plainText(`<p>${SYMBOL} and ${DISPLAYED}</p>`)).toBe("π and x^2<");
});

test("a feed has the TeX as an annotation, where the symbols would misstate it", () => {
  expect(formulasForFeed(SYMBOL + DISPLAYED)).toBe(
    `<math ${XMLNS}><mi>π</mi></math><math ${XMLNS} display="block"><semantics><mrow>${POWER}</mrow>` +
      '<annotation encoding="text/plain"> [x^2&lt;]</annotation></semantics></math>',
  );
});

test.each([
  ["overline", "top"],
  ["underline", "bottom"],
])("a feed draws an %s with no style sheet", (name, side) => {
  const html = formulasForFeed(`<math data-tex="x"><menclose class="tml-${name}"><mi>x</mi></menclose></math>`);
  expect(html.match(/<menclose.*?>/)?.[0]).toBe(`<menclose style="border-${side}:0.065em solid">`);
});

test("only a displayed formula gets a frame", () => {
  expect(frameFormulas(SYMBOL + DISPLAYED)).toBe(
    `${SYMBOL}<span class="frame frame-math" tabindex="0">${DISPLAYED}</span>`,
  );
});

test.each([formulasAsText, formulasForFeed, frameFormulas])("%o leaves a writer's own MathML alone", (change) => {
  const own = `<math display="block">${POWER}</math>`;
  expect(change(own + SYMBOL)).toBe(own + change(SYMBOL));
});
