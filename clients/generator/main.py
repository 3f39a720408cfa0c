"""Writes the generated parts of both typed clients. With --check, only says whether they are in step with the document."""

import sys
from pathlib import Path

import api
import csharp
import typescript

root = Path(__file__).resolve().parents[2]
described = api.read(root / "docs/openapi.json")

for name, lines in (typescript.files(described) | csharp.files(described)).items():
    file, text = root / name, "\n".join(lines) + "\n"
    if "--check" not in sys.argv:
        file.parent.mkdir(exist_ok=True)
        file.write_text(text, encoding="utf-8")
    elif file.read_text(encoding="utf-8") != text:
        sys.exit(f"{name} is not in step with docs/openapi.json. Run scripts/generate-clients.")
