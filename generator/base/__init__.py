"""What every layer needs: errors, text files, bundled data, languages and printed numbers."""
