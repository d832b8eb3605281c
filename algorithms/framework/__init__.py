"""What every algorithm is built from: the base class, the job, and the shared parameters."""
