"""The solution told as steps: plain data, for terminal, PDF and web alike."""
