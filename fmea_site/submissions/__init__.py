"""What every form of the site gets: it acts once, a reload never repeats it, and a stale one is refused."""
