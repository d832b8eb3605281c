"""The ground and the plane, frames, the kd-tree, and the shapes drawn around clusters."""
