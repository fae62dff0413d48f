ALGORITHMS: tuple[type, ...] = ()
