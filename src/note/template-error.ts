import type { Translated } from "../diagnostics/problem.js";

/** A template asks for something that cannot be done. In a department's template it becomes a diagnostic; in ours it is a bug. */
export class TemplateError extends Error {
  override readonly name = "TemplateError";
  readonly reason: Translated;
  /** Words of the template by which to find the fault, if it shows only after the template has run. */
  readonly excerpt: string | undefined;

  constructor(reason: Translated, excerpt?: string) {
    super(reason.en);
    this.reason = reason;
    this.excerpt = excerpt;
  }
}

/** An id without the prefix of its task. */
const nameOf = (id: string): string => id.replace(/^\d+\//, "");

export function noValue(name: string): TemplateError {
  return new TemplateError({
    ru: `у «${name}» нет значения для печати`,
    uk: `«${name}» не має значення для друку`,
    en: `${name} has no value to print`,
  });
}

export function wrongArgument(helper: string): TemplateError {
  return new TemplateError({
    ru: `{{${helper}}} не принимает такое значение`,
    uk: `{{${helper}}} не приймає такого значення`,
    en: `{{${helper}}} cannot take this value`,
  });
}

export function takesNoArguments(name: string): TemplateError {
  return new TemplateError({
    ru: `«${name}» – это значение, аргументов у него быть не может`,
    uk: `«${name}» – це значення, аргументів у нього бути не може`,
    en: `${name} is a value, and takes no arguments`,
  });
}

export function unclosedTag(): TemplateError {
  return new TemplateError({
    ru: "тег не закрыт или содержит недопустимый знак",
    uk: "тег не закрито або він містить неприпустимий знак",
    en: "a tag is not closed, or holds a character that it may not",
  });
}

export function unknownName(name: string, where: string): TemplateError {
  return new TemplateError({
    ru: `имя «${name}» не найдено (${where})`,
    uk: `ім’я «${name}» не знайдено (${where})`,
    en: `there is no "${name}" (${where})`,
  });
}

export function endless(): TemplateError {
  return new TemplateError({
    ru: "шаблоны включают друг друга без конца",
    uk: "шаблони включають один одного без кінця",
    en: "templates include each other without end",
  });
}

export function neverMentioned(id: string): TemplateError {
  const name = nameOf(id);
  return new TemplateError(
    {
      ru: `в тексте нет ссылки {{ref "${name}"}}`,
      uk: `у тексті немає посилання {{ref "${name}"}}`,
      en: `the text never mentions "${name}" with {{ref}}`,
    },
    `"${name}"`,
  );
}

export function danglingReference(id: string): TemplateError {
  const name = nameOf(id);
  return new TemplateError(
    {
      ru: `ссылка на «${name}» ведёт в никуда`,
      uk: `посилання на «${name}» веде в нікуди`,
      en: `the text refers to "${name}", which is not there`,
    },
    `ref "${name}"`,
  );
}

export function emptyTable(id: string): TemplateError {
  const name = nameOf(id);
  return new TemplateError(
    {
      ru: `у таблицы «${name}» нет строк`,
      uk: `таблиця «${name}» не має рядків`,
      en: `the table "${name}" has no rows`,
    },
    `table "${name}"`,
  );
}

export function outOfPlace(): TemplateError {
  return new TemplateError({
    ru: "рисунок, таблица или расчёт стоит внутри строки либо ссылка – внутри формулы",
    uk: "рисунок, таблиця чи розрахунок стоїть усередині рядка або посилання – усередині формули",
    en: "a figure, table or step stands inside a line, or a reference inside a formula",
  });
}
