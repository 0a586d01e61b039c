"""The drawings of the ribbed floor."""
