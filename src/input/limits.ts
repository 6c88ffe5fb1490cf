// Every bound on what a user's files may hold. Each is far above real use; docs/files.md lists them all.
// Those of one field (groups, links, the length of a text) are in its schema, and those of pictures are in
// host/surroundings.ts and render/pdf/pdfmake/pictures.ts.
import { problem, type Problem, type Translated } from "../diagnostics/problem.js";

export const MEGABYTE = 1e6;

export const MOST_ASSIGNMENT_MEGABYTES = 1;
export const MOST_LINES = 50_000;
/** Lists and mappings inside one another. */
export const MOST_NESTING = 32;
export const MOST_ALIASES = 1000;
/** Keys, values, lists and mappings, with each alias counted as all that it stands for. */
export const MOST_VALUES = 50_000;
export const MOST_TASKS = 200;
export const MOST_TEMPLATE_NESTING = 100;

export const MOST_TABLE_MEGABYTES = 2;
export const MOST_UNPACKED_MEGABYTES = 10;
export const MOST_ROWS = 5000;
export const MOST_COLUMNS = 200;

function overLimit(limit: number, what: Translated<readonly [counted: string, hint: string]>): Problem {
  return problem("over-limit", {
    ru: [`превышен предел: ${what.ru[0]} — не более ${limit}`, what.ru[1]],
    uk: [`перевищено межу: ${what.uk[0]} — не більше ніж ${limit}`, what.uk[1]],
    en: [`over the limit of ${limit} ${what.en[0]}`, what.en[1]],
  });
}

export function fileTooLarge(megabytes: number): Problem {
  return overLimit(megabytes, {
    ru: ["размер файла в мегабайтах", "проверьте, тот ли это файл, или разделите его на части"],
    uk: ["розмір файлу в мегабайтах", "перевірте, чи це той файл, або розділіть його на частини"],
    en: ["MB in a file", "check that it is the right file, or split it"],
  });
}

export function tooManyLines(): Problem {
  return overLimit(MOST_LINES, {
    ru: ["строк в файле", "проверьте, тот ли это файл, или разделите его на части"],
    uk: ["рядків у файлі", "перевірте, чи це той файл, або розділіть його на частини"],
    en: ["lines", "check that it is the right file, or split it"],
  });
}

export function aliasesTooLong(): Problem {
  return overLimit(MOST_ASSIGNMENT_MEGABYTES, {
    ru: ["мегабайтов текста с учётом ссылок «*имя»", "разделите задание на несколько файлов"],
    uk: ["мегабайтів тексту з урахуванням посилань «*ім’я»", "розділіть завдання на кілька файлів"],
    en: ['MB of text, that of "*name" aliases included', "split the assignment into several files"],
  });
}

export function nestedTooDeep(levels = MOST_NESTING): Problem {
  return overLimit(levels, {
    ru: ["уровней вложенности", "проверьте отступы и парность скобок"],
    uk: ["рівнів вкладеності", "перевірте відступи та парність дужок"],
    en: ["levels of nesting", "check the indentation, and that the brackets are paired"],
  });
}

export function tooManyAliases(): Problem {
  return overLimit(MOST_ALIASES, {
    ru: ["ссылок YAML", "замените ссылки «*имя» самими значениями"],
    uk: ["посилань YAML", "замініть посилання «*ім’я» самими значеннями"],
    en: ["YAML aliases", 'replace the "*name" aliases with their values'],
  });
}

export function tooManyValues(): Problem {
  return overLimit(MOST_VALUES, {
    ru: ["ключей и значений с учётом ссылок «*имя»", "разделите задание на несколько файлов"],
    uk: ["ключів і значень з урахуванням посилань «*ім’я»", "розділіть завдання на кілька файлів"],
    en: ['keys and values, those of "*name" aliases included', "split the assignment into several files"],
  });
}

export function tooManyTasks(): Problem {
  return overLimit(MOST_TASKS, {
    ru: ["задач в задании", "разделите задание на несколько файлов"],
    uk: ["задач у завданні", "розділіть завдання на кілька файлів"],
    en: ["tasks", "split the assignment into several files"],
  });
}

export function unpacksTooLarge(): Problem {
  return overLimit(MOST_UNPACKED_MEGABYTES, {
    ru: ["размер распакованной книги в мегабайтах", "скопируйте таблицу в новую книгу или сохраните как CSV"],
    uk: ["розмір розпакованої книги в мегабайтах", "скопіюйте таблицю в нову книгу або збережіть як CSV"],
    en: ["MB in an unpacked workbook", "copy the table into a new workbook, or save it as CSV"],
  });
}

export function tooManyRows(): Problem {
  return overLimit(MOST_ROWS, {
    ru: ["строк таблицы", "разделите таблицу на несколько файлов"],
    uk: ["рядків таблиці", "розділіть таблицю на кілька файлів"],
    en: ["rows", "split the table into several files"],
  });
}

export function tooManyColumns(): Problem {
  return overLimit(MOST_COLUMNS, {
    ru: ["столбцов таблицы", "удалите лишние столбцы"],
    uk: ["стовпців таблиці", "видаліть зайві стовпці"],
    en: ["columns", "delete the columns that are not needed"],
  });
}
