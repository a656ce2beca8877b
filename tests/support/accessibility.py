from axe_playwright_python.sync_playwright import Axe


def serious_violations(page):
    """What axe finds serious or critical, each with the first places it found it."""
    found = Axe().run(page).response["violations"]
    return [
        (rule["id"], [node["html"] for node in rule["nodes"][:3]])
        for rule in found
        if rule["impact"] in ("serious", "critical")
    ]
