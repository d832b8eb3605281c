"""What every method builds on: argument checks, progress, and the `Partition`."""
