"""What machines share: a shaft with all that it carries, a gear stage, and the enclosure."""
