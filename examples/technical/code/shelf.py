class Shelf:
    def __init__(self, books):
        self.books = books

    # start snippet find
    def find(self, word):
        # <<: test
        matches = lambda book: word in book.title
        # :>>
        return [book for book in self.books if matches(book)]
    # end snippet find
