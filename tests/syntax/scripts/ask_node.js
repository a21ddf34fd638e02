// Answers the questions of engines.hpp with Node's RegExp.
"use strict";

const ASTRAL = /[\u{10000}-\u{10FFFF}]/u;
// What a pattern that is valid only without the u flag would read otherwise with it.
const NEEDS_U = /\\[pP]\{|\\u\{|\\uD[89AB]|[\u{10000}-\u{10FFFF}]/u;

function compile(source, flags) {
  for (const mode of ["uy", "y"]) {
    try {
      return new RegExp(source, flags + mode);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
    }
  }
  return null;
}

function answer(regex, whole, text) {
  const foldsToAscii = regex.ignoreCase && /[\u017F\u212A]/.test(text + regex.source);
  if (!regex.unicode && (NEEDS_U.test(regex.source) || ASTRAL.test(text) || foldsToAscii)) return "?";
  whole.lastIndex = 0;
  const numbers = [Number(whole.test(text))];
  let offset = 0;
  [...text, ""].forEach((character, start) => {
    regex.lastIndex = offset;
    const match = regex.exec(text);
    numbers.push(match ? start + [...match[0]].length : -1);
    offset += character.length;
  });
  return numbers.join(",");
}

const lines = require("fs").readFileSync(0, "latin1").split("\n").slice(0, -1);
const answers = lines.map((line) => {
  const [flags, source, ...texts] = line.split(" ").map((hex) => Buffer.from(hex, "hex").toString());
  const regex = compile(source, flags);
  if (!regex) return "error";
  const whole = new RegExp(`(?:${source})(?![^])`, regex.flags);
  return texts.map((text) => answer(regex, whole, text)).join(" ");
});
console.log(answers.join("\n"));
