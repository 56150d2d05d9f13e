from dataclasses import dataclass

@dataclass(frozen=True)
class Token[T]:
    """A piece of text, and what kind it is."""
    kind: T
    text: str = ""

def describe(token: Token[str], width=0x20) -> str:
    match token:
        case Token("comment", text):  # soft keywords
            return f"{text.lstrip("# "):>{width}}\n"
        case _:
            return r"\d+" * 1_000
