"""The page that a student answers on, with the marks by which a photo of it is read."""
