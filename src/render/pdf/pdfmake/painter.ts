import type PdfDocument from "pdfmake/js/PDFDocument.js";
import type { EmbeddedFont } from "pdfmake/js/PDFDocument.js";
import { kept } from "../../../cache/memo.js";
import type { Typeface } from "../../../fonts/typeface.js";
import {
  POINT,
  type GroupMark,
  type Mark,
  type PathMark,
  type SharedMark,
  type TextMark,
} from "../../marks.js";
import { embedFont } from "./document.js";
import { Operators } from "./operators.js";
import { paintPicture } from "./pictures.js";

/** A typeface in one document, which numbers its glyphs in the order of their first use. */
class DocumentFont {
  readonly embedded: EmbeddedFont;
  private readonly characters = new Map<string, string>();
  private readonly words = new Map<string, string>();

  constructor(embedded: EmbeddedFont) {
    this.embedded = embedded;
  }

  /** In hexadecimal. */
  glyphsOf(word: string): string {
    return kept(this.words, word, this.spell);
  }

  private readonly spell = (word: string): string => {
    let glyphs = "";
    for (const character of word) glyphs += this.characters.get(character) ?? this.include(character);
    return glyphs;
  };

  private include(character: string): string {
    // A tied space is copied out of the file as a plain one.
    const glyph = this.embedded.encode(character === "\u00A0" ? " " : character)[0].join("");
    this.characters.set(character, glyph);
    return glyph;
  }
}

/** Puts marks on the current page of the document. */
export class Painter {
  private readonly pdf: PdfDocument;
  private readonly operators = new Operators();
  private readonly fonts = new Map<Typeface, DocumentFont>();
  private readonly forms = new Map<SharedMark, { name: string; object: object }>();
  /** Those that the stream being written names. */
  private usedFonts: Record<string, object> = {};

  constructor(pdf: PdfDocument) {
    this.pdf = pdf;
  }

  paint(marks: readonly Mark[]): void {
    this.usedFonts = this.pdf.page.fonts;
    this.operators.add(`${1 / POINT} 0 0 ${1 / POINT} 0 0 cm`);
    this.marks(marks, 0, 0);
    this.flush();
  }

  private readonly embed = (face: Typeface): DocumentFont => new DocumentFont(embedFont(this.pdf, face));

  private flush(): void {
    // pdfkit would copy a string character by character.
    this.pdf.addContent(new TextEncoder().encode(this.operators.take()));
  }

  private marks(marks: readonly Mark[], x: number, y: number): void {
    for (const mark of marks) this.mark(mark, x, y);
  }

  private mark(mark: Mark, x: number, y: number): void {
    const { pdf, operators } = this;
    switch (mark.type) {
      case "text":
        this.text(mark, x + mark.x, y + mark.y);
        break;
      case "group":
        this.group(mark, x + mark.x, y + mark.y);
        break;
      case "path":
        this.path(mark, x, y);
        break;
      case "picture":
        operators.enter(x, y);
        this.flush();
        paintPicture(pdf, mark.picture, mark.fonts);
        operators.add("Q");
        break;
      case "link":
        pdf.link(x / POINT, y / POINT, mark.width / POINT, mark.height / POINT, mark.page);
        break;
      case "shared":
        this.shared(mark, x, y);
    }
  }

  private text({ face, text, size }: TextMark, x: number, y: number): void {
    const font = kept(this.fonts, face, this.embed);
    this.usedFonts[font.embedded.id] ??= font.embedded.ref();
    this.operators.text(font.embedded.id, size, x, y, font.glyphsOf(text));
  }

  private path(mark: PathMark, x: number, y: number): void {
    this.operators.path(mark, x, y, () => {
      this.flush();
      this.pdf.path(mark.data);
    });
  }

  private shared(mark: SharedMark, x: number, y: number): void {
    const { name, object } = kept(this.forms, mark, () => this.form(mark));
    this.pdf.page.xobjects[name] = object;
    this.operators.enter(x, y);
    this.operators.add(`/${name} Do Q`);
  }

  private group({ matrix, clip, marks }: GroupMark, x: number, y: number): void {
    if (matrix === undefined && clip === undefined) {
      this.marks(marks, x, y);
      return;
    }
    this.operators.enter(x, y, matrix);
    if (clip) this.operators.clip(...clip);
    this.marks(marks, 0, 0);
    this.operators.add("Q");
  }

  /** A form XObject of the marks. */
  private form({ marks }: SharedMark): { name: string; object: object } {
    const { pdf } = this;
    this.flush();
    const Font = (this.usedFonts = {});
    this.marks(marks, 0, 0);
    this.usedFonts = pdf.page.fonts;
    const BBox = [0, 0, pdf.page.width * POINT, pdf.page.height * POINT];
    const object = pdf.ref({ Type: "XObject", Subtype: "Form", BBox, Resources: { Font } });
    object.end(this.operators.take());
    return { name: `Shared${this.forms.size}`, object };
  }
}
