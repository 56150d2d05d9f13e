// The HTML of a code block as a hast tree. It reads only what hl writes: every element closed, every value quoted.

export interface HastNode {
  type: string;
  tagName?: string;
  value?: string;
  properties?: Record<string, unknown>;
  children?: HastNode[];
  data?: { meta?: unknown };
}

const NAMED_REFERENCES: Record<string, string> = { amp: "&", lt: "<", gt: ">" };

function unescaped(text: string): string {
  return text.replace(
    /&(?:#(\d+)|(amp|lt|gt));/g,
    (_, code, name) => NAMED_REFERENCES[name] ?? String.fromCodePoint(code),
  );
}

function toProperties(attributes: string): Record<string, unknown> {
  const properties: Record<string, unknown> = {};
  for (const [, name, value] of attributes.matchAll(/([\w-]+)="([^"]*)"/g)) {
    if (name === "class") properties.className = unescaped(value).split(" ");
    else if (name === "tabindex") properties.tabIndex = Number(value);
    else properties[name] = unescaped(value);
  }
  return properties;
}

export function toHast(html: string): HastNode {
  const top: HastNode[] = [];
  const open = [top];
  for (const [text, closing, tagName, attributes] of html.matchAll(/<(\/?)(\w+)([^>]*)>|[^<]+/g)) {
    const siblings = open[open.length - 1];
    if (!tagName) {
      siblings.push({ type: "text", value: unescaped(text) });
    } else if (closing) {
      open.pop();
    } else {
      const children: HastNode[] = [];
      siblings.push({ type: "element", tagName, properties: toProperties(attributes), children });
      open.push(children);
    }
  }
  return top[0];
}
