// A program in the fragment of an address: #language=mlisp&program=..., deflated and in base 64.

import { zlibSync } from "fflate";
import type { Bytes } from "./protocol";

const maxLength = 1 << 20;

export function linkTo(language: string, text: string): string {
  const source = new TextEncoder().encode(text);
  if (source.length > maxLength) throw new Error("A link holds at most 1 MB. Download the program from Files.");
  const digits = btoa(Array.from(zlibSync(source), (byte) => String.fromCharCode(byte)).join(""));
  const program = digits.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return new URL(`#${new URLSearchParams({ language, program })}`, location.href).href;
}

export async function fromLink(fragment: string): Promise<{ language: string; text: string } | undefined> {
  const fields = new URLSearchParams(fragment.slice(1));
  const program = fields.get("program");
  if (program === null) return undefined;
  const parts: Bytes[] = [];
  try {
    const packed = Uint8Array.from(atob(program.replaceAll("-", "+").replaceAll("_", "/")), (c) => c.charCodeAt(0));
    const reader = new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate")).getReader();
    for (let length = 0; length <= maxLength; ) {
      const { value } = await reader.read();
      if (!value) return { language: fields.get("language") ?? "mlisp", text: await new Blob(parts).text() };
      parts.push(value);
      length += value.length;
    }
  } catch {
    throw new Error("The link is damaged or cut short.");
  }
  throw new Error("The link's program is over 1 MB.");
}
