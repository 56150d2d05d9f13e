// How options are defined.

export interface OptionSpec {
  short?: string;
  /** The placeholder of its value. An option without one is a switch. */
  value?: string;
  /** It may be given several times. */
  repeats?: true;
  choices?: readonly string[];
  help: string;
}

export type OptionTable = Record<string, OptionSpec>;

export type OptionValues<Table extends OptionTable> = {
  [Name in keyof Table]?: Table[Name] extends { repeats: true }
    ? string[]
    : Table[Name] extends { value: string }
      ? string
      : boolean;
};
