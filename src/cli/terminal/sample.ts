// What --preview-styles shows when it is given no file: few lines, and most kinds of token.

export const SAMPLE_LEXER = "python";
export const SAMPLE = String.raw`from math import tau  # a whole turn

@cache
def arc(radius: float, turns=0.25) -> str:
    """Describe an arc's length."""
    if radius <= 0 or turns is None:
        raise ValueError("no such arc\n")
    return f"{round(tau * radius * turns, 2)} m"
`;
