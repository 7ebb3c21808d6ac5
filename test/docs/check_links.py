"""Each link in the manual leads to a file, and a heading in it. Usage: check_links.py ROOT"""
import re
import sys
from pathlib import Path


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def broken_links(page):
    prose = re.sub(r"```.*?```", "", page.read_text(), flags=re.DOTALL)
    for path, anchor in re.findall(r"\]\(([^):#]*)#?([^):]*)\)", prose):
        target = page.parent / path if path else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            yield f"{page}: {path}#{anchor}"


root = Path(sys.argv[1])
pages = [*root.glob("*.md"), *root.glob("docs/**/*.md")]
if broken := [link for page in pages for link in broken_links(page)]:
    sys.exit("these links lead nowhere:\n" + "\n".join(broken))
if not pages:
    sys.exit("found no page")
