${user.nmae}
