"""Runs each benchmark in a process and a data folder of its own: `python -m benchmarks [NAME ...]`."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

available = sorted(path.stem.removeprefix("bench_") for path in Path(__file__).parent.glob("bench_*.py"))
names = sys.argv[1:] or available
if unknown := set(names) - set(available):
    sys.exit(f"No such benchmark: {', '.join(sorted(unknown))}. There are: {', '.join(available)}.")

failed = []
for name in names:
    print(f"\n## {name}\n", flush=True)
    with tempfile.TemporaryDirectory(prefix="fmea-bench-") as folder:
        inherited = {
            key: value
            for key, value in os.environ.items()
            if key not in ("DATABASE_URL", "REDIS_URL", "EMAIL_URL", "FMEA_STORAGE_URL", "FMEA_BASE_URL")
        }
        env = inherited | {"FMEA_DATA_DIR": folder, "DJANGO_SETTINGS_MODULE": "fmea_site.settings"}
        if subprocess.run(
            [sys.executable, "-m", f"benchmarks.bench_{name}"], env=env, check=False
        ).returncode:
            failed.append(name)
sys.exit(f"Did not finish: {', '.join(failed)}" if failed else 0)
