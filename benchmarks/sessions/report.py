"""The results as Markdown, and the ratios between them."""
import os

Table = dict[str, dict[str, float]]


def table(title: str, rows: Table) -> str:
    columns = list(dict.fromkeys(column for row in rows.values() for column in row))
    lines = [f"| {title} | " + " | ".join(columns) + " |", "|" + " --- |" * (len(columns) + 1)]
    lines += [f"| {name} | " + " | ".join(f"{row[c]:,.{0 if row[c] >= 100 else 1}f}" if c in row else "" for c in columns) + " |" for name, row in rows.items()]
    return "\n".join(lines)


def ratios(rows: Table, bcrypt_ms: float) -> str:
    def ratio(figure: str, name: str, other: str) -> float:
        return rows[name][figure] / rows[other][figure]

    ours, main, checks = rows["ours, database"], "ours, database", "checks_per_s"
    best_flood = max(row.get("flood_checks_per_s", 0) for name, row in rows.items() if not name.startswith("ours"))
    values = {
        "Checks, to ASP.NET Core Identity": ratio(checks, main, "ASP.NET Core Identity"),
        "Checks, to Auth.js": ratio(checks, main, "Auth.js, database"),
        "Checks, to the shared-query limit": ratio(checks, main, "limit: shared-query"),
        "Checks with five fields, to the shared-query limit": ratio(checks, "ours, five fields", "limit: shared-query"),
        "Checks in the flood, to the best peer": ours["flood_checks_per_s"] / best_flood,
        "Sign-ins, to cores over one bcrypt check": ours["sign_ins_per_s"] * bcrypt_ms / 1000 / len(os.sched_getaffinity(0)),
        "Peak memory, to ASP.NET Core Identity": ratio("peak_mb", main, "ASP.NET Core Identity"),
    }
    return "| Ratio | Value |\n| --- | --- |\n" + "\n".join(f"| {name} | {value:,.{0 if value >= 100 else 2}f} |" for name, value in values.items())
