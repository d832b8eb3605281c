"""What every algorithm is built from: the base class, the job, and the shared parameters."""

from pathlib import Path

RESOURCES = Path(__file__).resolve().parents[2] / "resources"
