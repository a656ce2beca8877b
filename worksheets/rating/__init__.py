"""Reading blind rating rounds. What changes them is in services/rating/."""
