"""Moving a worksheet to another scale set: whether its ratings fit, and what would change."""
